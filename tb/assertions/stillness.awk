# awk -v folder=HERE -f stillness.awk FILE...: for each module below the terminal's top that may
# sleep, prints a bind of `stillness` to all that its always_ff blocks assign. Of a memory, that is
# the word that a write would go to. So a new register is watched without being listed anywhere.

BEGIN {
  top = "_terminal$"
  never_sleeps = "^(timebase|baud_generator|acia|printer_clock|m46_line|sleep_control)$|refresh$"
  name = "[A-Za-z_][A-Za-z0-9_]*"
}

function watch(target,    register) {
  register = target
  sub(/[.[].*/, "", register)
  if ((module, register) in memories) {
    if (target ~ /\[i\]/) return # a loop over all its words, which only a reset has
    register = target
  }
  if (!((module, register) in watched)) registers[module] = registers[module] ", " register
  watched[module, register]
}

function take_assignment(line,    targets, count, i) {
  if (!match(line, "(^ *|\\) |else |: )(" name "(\\." name "|\\[[^;]*\\])*|\\{[^}]*\\}) *<= ")) return
  line = substr(line, RSTART, RLENGTH)
  gsub(/^(\) |else |: )|[{} ]|<= $/, "", line)
  count = split(line, targets, ",")
  for (i = 1; i <= count; i++) watch(targets[i])
}

function bind_below(parent,    i, child) {
  if (parent in bound || parent ~ never_sleeps) return
  bound[parent]
  if (parent in registers) {
    sub(/^, /, "", registers[parent])
    printf "bind %s stillness #(.WIDTH($bits({%s}))) registers (.clk_i, .registers_i({%s}));\n",
           parent, registers[parent], registers[parent]
  }
  for (i = 1; i <= module_count; i++) {
    child = modules[i]
    if ((parent, child) in instantiates) bind_below(child)
  }
}

{ sub(/ *\/\/.*/, "") }
$1 == "module" { module = modules[++module_count] = $2 }
$2 ~ /^#\(/ || $3 ~ /^\(/ { instantiates[module, $1] }

!clocked && !/=/ && match($0, name "\\[[^]]*\\] *[;,]") {
  for (rest = $0; match(rest, name "\\["); rest = substr(rest, RSTART + RLENGTH)) {
    memories[module, substr(rest, RSTART, RLENGTH - 1)]
  }
}

/always_ff @\(posedge clk_i\)/ { clocked = 1; one_line = $NF != "begin" }
clocked { take_assignment($0) }
clocked && (one_line || /^  end$/) { clocked = 0 }

END {
  print "`include \"" folder "/stillness.sv\""
  for (i = 1; i <= module_count; i++) if (modules[i] ~ top) bind_below(modules[i])
}
