# awk -f prune.awk DECLARED USED FILE: prints FILE without its assertions, and with an error in the
# place of each instance of a module that is in the list DECLARED but not in the list USED. Such an
# instance lies in a branch of a generate that the options do not take.

FILENAME == ARGV[1] { unused[$1]; next }
FILENAME == ARGV[2] { delete unused[$1]; next }

$0 == "`ifdef BLOCKTERM_ASSERTIONS" { in_assertions = 1; blank = 0; next }
$0 == "`else" || $0 == "`endif" { in_assertions = 0; next }
in_assertions { next }

# A blank line waits, to go with the assertions if they follow it.
$0 == "" { blank = 1; next }
blank { print ""; blank = 0 }

$1 in unused && /^ +[a-z0-9_]+ (#|[a-z0-9_]+ )\(/ {
  printf "%s$error(\"%s is not in this export\");\n", substr($0, 1, index($0, $1) - 1), $1
  in_instance = 1
}
in_instance { in_instance = $0 !~ /\);( *\/\/.*)?$/; next }

{ print }
