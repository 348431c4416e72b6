# awk -f prefix.awk DECLARED FILE...: joins the files, and puts blockterm_ before the name of every
# package and of every module in the list DECLARED, so that none clashes with another design's.

FILENAME == ARGV[1] { if ($1 != "blockterm") modules[$1]; next }

FNR == 1 { print "" }
$1 == "module" && $2 in modules { sub(/module /, "&blockterm_") }
$1 in modules && /^ +[a-z0-9_]+ (#|[a-z0-9_]+ )\(/ { sub(/[a-z]/, "blockterm_&") }
{
  gsub(/[a-z0-9_]+_pkg/, "blockterm_&")
  print
}
