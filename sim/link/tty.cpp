#include "link/tty.hpp"

// The kernel's termios2, unlike the C library's termios, takes rates such as 64,000 bit/s.
#include <asm/termbits.h>
#include <fcntl.h>
#include <sys/ioctl.h>

#include <cstdlib>
#include <map>

#include "common/errors.hpp"

namespace blockterm {
namespace {

constexpr int kOpenFlags = O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC;

tcflag_t rate_code(speed_t baud) {
  static const std::map<speed_t, tcflag_t> standard = {
      {75, B75},     {110, B110},     {150, B150},    {200, B200},   {300, B300},
      {600, B600},   {1200, B1200},   {1800, B1800},  {2400, B2400}, {4800, B4800},
      {9600, B9600}, {19200, B19200}, {38400, B38400}};
  const auto found = standard.find(baud);
  return found == standard.end() ? BOTHER : found->second;
}

// A character with wrong parity is read as NUL, which spoils its block's check.
bool make_raw(const Descriptor& device, speed_t baud, tcflag_t character) {
  termios2 settings{};
  settings.c_iflag = (character & PARENB) != 0 ? INPCK : 0;
  settings.c_cflag = CREAD | CLOCAL | character | rate_code(baud);
  settings.c_ispeed = settings.c_ospeed = baud;
  settings.c_cc[VMIN] = 1;
  return ioctl(device.get(), TCSETS2, &settings) == 0;
}

}  // namespace

Descriptor open_serial(const std::string& path, const LineFormat& format) {
  Descriptor device(open(path.c_str(), kOpenFlags));
  if (!device) throw InputError(with_errno("cannot open " + path));
  const tcflag_t character = format.ebcdic ? CS8 : CS7 | PARENB | (format.synchronous ? PARODD : 0);
  if (!make_raw(device, static_cast<speed_t>(format.baud), character)) {
    throw InputError(with_errno("cannot use " + path + " as a serial device"));
  }
  return device;
}

PseudoTerminal open_pseudo_terminal() {
  constexpr speed_t kNominalRate = 38400;
  Descriptor master(posix_openpt(kOpenFlags));
  if (master && grantpt(master.get()) == 0 && unlockpt(master.get()) == 0) {
    const std::string path = ptsname(master.get());
    const Descriptor slave(open(path.c_str(), kOpenFlags));
    if (slave && make_raw(slave, kNominalRate, CS8)) return {std::move(master), path};
  }
  throw CheckFailure(with_errno("cannot open a pseudo-terminal"));
}

}  // namespace blockterm
