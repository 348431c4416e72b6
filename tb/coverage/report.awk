# Merges, excludes and tabulates for `report`. A point is "file line column kind name".

BEGIN {
  goal["line"] = 98
  goal["toggle"] = 90
}

# Each simulation has left a heading, and then a line for each counter: C 'DESCRIPTION' HITS
/^# / {
  end_simulation()
  next
}
{
  hits = $NF + 0
  description = substr($0, 4, length($0) - length($NF) - 5)
  # Newer Verilators count a bit's rises and falls apart. A bit that fell has changed twice.
  if (sub(/:1->0/, "", description)) {
    if (hits == 0) next
    hits = 2
  }
  sub(/:0->1/, "", description)
  if (!(description in point_of)) point_of[description] = described_point(description)
  point = point_of[description]
  if (hits > 0) ran = 1
  if (point == "") next
  if (hits > most[point]) most[point] = hits
  if (hits == 0 && !(point in stayed_low)) low_here[point] = 1
}

# A model that never ran is no witness that a bit can be low.
function end_simulation(    point) {
  if (ran) for (point in low_here) stayed_low[point] = 1
  split("", low_here)
  ran = 0
}

# A description is a series of \001 KEY \002 VALUE. Gives "" for a point outside rtl/.
function described_point(description,    pairs, pair, i, field, file, kind, point) {
  for (i = split(description, pairs, "\001"); i > 1; --i) {
    split(pairs[i], pair, "\002")
    field[pair[1]] = pair[2]
  }
  if (index(field["f"], root "rtl/") != 1) return ""
  file = substr(field["f"], length(root) + 1)
  kind = field["page"] ~ /^v_toggle/ ? "toggle" : "line"
  point = file SUBSEP field["l"] SUBSEP field["n"] SUBSEP kind SUBSEP field["o"]
  if (!(point in most)) {
    most[point] = 0
    points_of[file, ++point_count[file]] = point
  }
  return point
}

# Verilator counts the first level of a bit as a change if it is high, so one hit alone may be a
# constant. The bit must have changed again, or have stayed low in another simulation.
function is_covered(point, kind) {
  if (kind == "line") return most[point] > 0
  return most[point] > 1 || (most[point] == 1 && point in stayed_low)
}

function complain(message) { complaints = complaints "coverage: " message "\n" }

function squeezed(text) {
  gsub(/[ \t]+/, " ", text)
  gsub(/^ | $/, "", text)
  return text
}

# A line of a file, without its comment.
function source(file, line,    text, count) {
  if (!((file, 1) in sources)) {
    while ((getline text < file) > 0) {
      sub(/\/\/.*/, "", text)
      sources[file, ++count] = squeezed(text)
    }
    close(file)
  }
  return sources[file, line]
}

function source_ends_with(file, line, ending,    text) {
  text = source(file, line)
  while (length(text) < length(ending) && --line > 0) text = squeezed(source(file, line) " " text)
  return substr(text, length(text) - length(ending) + 1) == ending
}

# `bits` is a signal or member, with all its parts, or a range of it such as name[7:4].
function names_bit(bits, name,    range, stem, bit) {
  if (!match(bits, /\[[0-9]+:[0-9]+\]$/)) {
    return name == bits || index(name, bits "[") == 1 || index(name, bits ".") == 1
  }
  stem = substr(bits, 1, RSTART)
  split(substr(bits, RSTART + 1), range, /[]:]/)
  bit = substr(name, length(stem) + 1) + 0
  return index(name, stem) == 1 && bit <= range[1] + 0 && bit >= range[2] + 0
}

function exclude(where, file, arm, text,    i, part, point, matches, reached) {
  for (i = 1; file in point_count && i <= point_count[file]; ++i) {
    split(point = points_of[file, i], part, SUBSEP)
    if (arm == "toggle") {
      if (part[4] != "toggle" || !names_bit(text, part[5])) continue
    } else if (part[4] != "line" || part[5] != arm || !source_ends_with(file, part[2], text)) {
      continue
    }
    ++matches
    if (is_covered(point, part[4])) reached = part[5] " in line " part[2]
    else excluded[point] = 1
  }
  if (!matches) complain(where ": '" text "' matches nothing in " file)
  if (reached != "") complain(where ": a test reaches " reached " of " file)
}

function read_exclusions(    text, line, where, has_reason, word, words, i) {
  while ((getline text < exclusions) > 0) {
    where = exclusions ":" ++line
    if (text ~ /^#/) continue
    if (text !~ /^ +[^ ]/) {
      has_reason = text ~ /[^ ]/
      continue
    }
    words = split(text = squeezed(text), word, " ")
    if (!has_reason) {
      complain(where ": an exclusion needs a reason above it")
    } else if (words < 3) {
      complain(where ": expected a file, a kind and what to exclude")
    } else if (word[2] == "toggle") {
      for (i = 3; i <= words; ++i) exclude(where, word[1], word[2], word[i])
    } else {
      exclude(where, word[1], word[2], substr(text, length(word[1] word[2]) + 3))
    }
  }
}

function tally(folder, kind, point) {
  ++all[folder, kind]
  hit[folder, kind] += is_covered(point, kind)
  left_out[folder, kind] += point in excluded
}

function percent(part, whole) { return whole == 0 ? 100 : int(1000 * part / whole) / 10 }

function figures(folder, kind,    counted) {
  counted = all[folder, kind] - left_out[folder, kind]
  return sprintf("%6d/%-6d %5.1f %% %5.1f %%", hit[folder, kind], counted,
    percent(hit[folder, kind], counted), percent(hit[folder, kind], all[folder, kind]))
}

function print_row(folder) {
  printf "%-12s %s  %s\n", folder, figures(folder, "line"), figures(folder, "toggle")
}

END {
  end_simulation()
  read_exclusions()
  files = split(with_logic, file_list, "\n")
  for (f = 1; f <= files; ++f) {
    if (!(file_list[f] in point_count)) complain(file_list[f] " is in no model that ran")
  }

  listing = "sort -t: -k1,1 -k2,2n -k3V > '" uncovered "'"
  printf "" | listing
  for (point in most) {
    split(point, part, SUBSEP)
    split(part[1], path, "/")
    tally(path[2], part[4], point)
    tally("total", part[4], point)
    if (is_covered(point, part[4]) || point in excluded) continue
    what = part[5] " " source(part[1], part[2])
    if (part[4] == "toggle") what = "toggle " part[5] (most[point] ? " stays 1" : " stays 0")
    print part[1] ":" part[2] ": " what | listing
  }
  close(listing)

  printf "%-12s %13s %7s %7s  %13s %7s %7s\n",
    "rtl/", "lines   ", "", "of all", "toggles  ", "", "of all"
  for (f = 1; f <= files; ++f) {
    split(file_list[f], path, "/")
    if (!printed[path[2]]++) print_row(path[2])
  }
  print_row("total")
  printf "Excluded: %d lines and %d toggles. Not covered: %s\n", left_out["total", "line"],
    left_out["total", "toggle"], uncovered

  for (kind in goal) {
    if (100 * hit["total", kind] < goal[kind] * (all["total", kind] - left_out["total", kind])) {
      complain(kind " coverage is below " goal[kind] " %")
    }
  }
  fflush()
  printf "%s", complaints > "/dev/stderr"
  exit complaints != ""
}
