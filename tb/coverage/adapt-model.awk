# Filters the C++ of Verilator 5.006 for adapt-model.

# A model registers its 10,000 points by as many calls at every power-on. They become a table:
# counter, file, line, column, kind and name.
/->__vlCoverInsert\(&/ {
  split($0, quoted, "\"")
  split(quoted[1], counter, /[][]/)
  split(quoted[3], place, /[, ]+/)
  kind = quoted[6] ~ /^v_toggle/ ? "toggle" : "line"
  print counter[2] "\t" quoted[2] "\t" place[2] "\t" place[3] "\t" kind "\t" quoted[8] \
    > (folder "/points")
  ++points
  next
}
/^ *VL_COVER_INSERT\(/ { getline; next }

/__Syms::~/ {
  print
  getline
  print "{ blockterm::record_counts(\"" folder "/counts\", __Vcoverage, std::size(__Vcoverage));"
  ++destructors
  next
}

{ sub(/\.fetch_add\(1, std::memory_order_relaxed\)/, "++") }

# Each bit of a signal has a test "if ((MASK & CHANGE)) {...}" of its own. Neighbours with the same
# CHANGE go under one test of all their masks, so a signal at rest costs one branch.
in_bit {
  bits = bits $0 "\n"
  in_bit = $0 != "    }"
  next
}
/^    if \(\((0x[0-9a-f]+|[0-9]+)U(LL)? & / {
  test = $0
  while (test !~ /\{$/ && (getline) > 0) {
    sub(/^ +/, "")
    test = test $0
  }
  if (test !~ /__Vtogcov__/) {
    end_signal()
    print test
    next
  }
  at = index(test, " & ")
  if (substr(test, at) != change) end_signal()
  change = substr(test, at)
  masks = masks (masks == "" ? "" : " | ") substr(test, 10, at - 10)
  bits = bits test "\n"
  in_bit = 1
  next
}
{
  end_signal()
  print
}

function end_signal() {
  if (bits != "") printf "    if (((%s)%s\n%s    }\n", masks, change, bits
  bits = masks = change = ""
}

END {
  if (points == 0 || destructors != 1) {
    print "adapt-model: this is not the code that Verilator 5.006 writes" > "/dev/stderr"
    exit 1
  }
}
