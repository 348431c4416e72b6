# tclsh constraints.tcl FILE <NAMES: runs an SDC or XDC file against the names from list_names.py.
# It fails on an unknown command or flag, a pattern that matches nothing, a port without a
# constraint, or if nothing relates the two clocks.

array set names {input {} output {} cell {} clock {}}
while {[gets stdin line] > 0} {
  lassign [split $line] kind name
  lappend names($kind) $name
}
set constrained {}
set crosses 0

# In these patterns a bracket stands for itself.
proc matching {patterns candidates} {
  set found {}
  foreach pattern $patterns {
    set matches [lsearch -all -inline -glob $candidates [string map {[ \\[ ] \\]} $pattern]]
    if {$matches eq ""} { error "nothing matches $pattern" }
    lappend found {*}$matches
  }
  return $found
}

proc expect {word allowed} {
  if {$word ni $allowed} { error "'$word' is none of: $allowed" }
}

proc expect_all {words allowed} {
  foreach word $words { expect $word $allowed }
}

proc expect_time {ns} {
  if {![string is double -strict $ns] || $ns < 0} { error "'$ns' is no time" }
}

proc get_ports {patterns} { matching $patterns [concat $::names(input) $::names(output)] }
proc get_clocks {patterns} { matching $patterns $::names(clock) }

proc get_cells {hierarchical filter expression} {
  expect "$hierarchical $filter [lrange $expression 0 1]" {{-hierarchical -filter NAME =~}}
  matching [lrange $expression 2 end] $::names(cell)
}

proc create_clock {name_flag name period_flag period port} {
  expect "$name_flag $period_flag" {{-name -period}}
  expect_time $period
  expect $port $::names(input)
  lappend ::names(clock) $name
  lappend ::constrained $port
}

proc set_false_path {flag ports} {
  expect_all $ports $::names([dict get {-from input -to output} $flag])
  lappend ::constrained {*}$ports
}

proc set_output_delay {flag clock delay ports} {
  expect $flag -clock
  expect_time $delay
  expect_all $ports $::names(output)
  lappend ::constrained {*}$ports
}

proc set_clock_groups {kind first_flag first second_flag second} {
  expect "$kind $first_flag $second_flag" {{-asynchronous -group -group}}
  set ::crosses [expr {$first ne $second}]
}

proc set_max_delay {kind from_flag clock to_flag cells delay} {
  expect "$kind $from_flag $to_flag" {{-datapath_only -from -to}}
  expect $clock $::names(clock)
  expect_all $cells $::names(cell)
  expect_time $delay
  set ::crosses 1
}

source [lindex $argv 0]

foreach port [concat $names(input) $names(output)] {
  if {$port ni $constrained} { error "$port has no constraint" }
}
if {!$crosses} { error "nothing constrains the paths between the clocks" }
