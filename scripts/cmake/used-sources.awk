# awk -v top=MODULE -f used-sources.awk FILE...: prints the files that MODULE needs, in that order.
#
# A file is needed if a needed one instantiates a module of it, in any branch of a generate or
# `ifdef, or names a package or interface of it. So is a file that may act without being named: one
# that defines a macro, binds a module, or declares none of the three.

function is_name(token) { return token ~ /^[A-Za-z_`\\]/ }

function take(token) {
  if (last ~ /^(module|macromodule|package|interface)$/ && token ~ /^(automatic|static)$/) return
  if (last ~ /^(module|macromodule)$/) {
    declares[FILENAME]
    modules[token, FILENAME]
  } else if (last ~ /^(package|interface)$/) {
    declares[FILENAME]
    scopes[token, FILENAME]
  } else if (token == "`define" || token == "bind") {
    acts_unnamed[FILENAME]
  }
  if (token == "#" || is_name(token)) instantiates[FILENAME, last]
  names[FILENAME, token]
  last = token
}

function need_declarers(declared, uses, user,    key, part) {
  for (key in declared) {
    split(key, part, SUBSEP)
    if ((user, part[1]) in uses) need(part[2])
  }
}

function need(file) {
  if (file in needed) return
  needed[file]
  need_declarers(modules, instantiates, file)
  need_declarers(scopes, names, file)
}

FNR == 1 { in_comment = 0 }

{
  rest = $0
  while (rest != "") {
    if (in_comment) {
      if (!match(rest, /\*\//)) break
      in_comment = 0
    } else {
      if (!match(rest, /\/[\/*]|"([^"\\]|\\.)*"|`?[A-Za-z0-9_$]+|[^ \t\r]/)) break
      token = substr(rest, RSTART, RLENGTH)
      if (token == "//") break
      if (token == "/*") in_comment = 1
      else take(token)
    }
    rest = substr(rest, RSTART + RLENGTH)
  }
}

END {
  for (i = 1; i < ARGC; i++) {
    file = ARGV[i]
    if ((top, file) in modules || file in acts_unnamed || !(file in declares)) need(file)
  }
  for (i = 1; i < ARGC; i++) if (ARGV[i] in needed) print ARGV[i]
}
