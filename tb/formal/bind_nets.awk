# write_smt2 makes a function of every net, and z3 4.8 walks a function's whole cone at each use,
# which takes far longer than the proofs. This binds the nets with "let" where they are needed.

BEGIN {
  function_head = "^[(]define-fun [|][^|]*[|] [(][(]state [^)]*[)]( [(]next_state [^)]*[)])?[)] " \
    "(Bool|[(]_ BitVec [0-9]+[)]) "
}

# The lets for the nets that `text` uses, each after those that it uses in turn.
function bind(text,    net) {
  while (match(text, /\|net [0-9]+\|/)) {
    net = substr(text, RSTART, RLENGTH)
    text = substr(text, RSTART + RLENGTH)
    if (bound[net] == NR) continue
    bound[net] = NR
    bind(definition[net])
    print "(let ((" net, definition[net] "))"
    closing = closing ")"
  }
}

/^;/ { print; next }

{
  sub(/ ; .*/, "")
  statement = statement $0
  depth += gsub(/\(/, "(") - gsub(/\)/, ")")
  if (depth > 0) next
  $0 = statement
  statement = ""
}

!match($0, function_head) {
  print
  next
}

{
  head = substr($0, 1, RLENGTH)
  rest = substr($0, RLENGTH + 1, length($0) - RLENGTH - 1)
  body = ""
  while (match(rest, /\(\|[^|#]*#[0-9]+\| state\)/)) {
    net = substr(rest, RSTART, RLENGTH)
    gsub(/^.*#|\| state\)$/, "", net)
    body = body substr(rest, 1, RSTART - 1) "|net " net "|"
    rest = substr(rest, RSTART + RLENGTH)
  }
  body = body rest
}

$2 ~ /#[0-9]+\|$/ {
  definition["|net " substr($2, index($2, "#") + 1)] = body
  if (body !~ /\|net /) print  # a part of the state, which is also read from next_state
  next
}

{
  print head
  closing = ")"
  bind(body)
  print body closing
}
