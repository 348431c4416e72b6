// Read before the FST writer of newer Verilators. On a full disk, that finds its file's position
// unequal to the one that it expects, and aborts. WaveFile sees such a failure, and reports it.
#include <fstcpp/fstcpp_assertion.h>

#undef FST_DCHECK_EQ
#define FST_DCHECK_EQ(a, b) static_cast<void>(0)
