# Reads all the RTL, and prints the files of the modules in `tops` and of every module that they name,
# with the included files in place. Verilog-2005 has no packages, so each module needs its own copy of
# what it includes. To keep the output small, a copy lacks the functions that the module never calls,
# and the comments between declarations.

function fail(message) {
  print "dyadic verilog: " message | "cat >&2"
  exit 1
}

function want(file) {
  if (!(file in wanted)) queue[wanted[file] = ++queued] = file
}

# Appends text to the file being written. With a `name`, it is written only if that function is called.
function append(text, name) {
  piece[++pieces] = text
  owner[pieces] = name
  code[name] = code[name] "\n" text
}

function gather(file, included,    row, line, quoted, name) {
  for (row = 1; row <= rows[file]; row++) {
    line = source[file, row]
    if (line ~ /^ *`include "/) {
      split(line, quoted, "\"")
      if (!(quoted[2] in rows)) fail(file " includes " quoted[2] ", which is missing")
      append("// ---- From " quoted[2], "")
      gather(quoted[2], 1)
      append("// ---- End of " quoted[2], "")
    } else if (included && line ~ /^ *function /) {
      name = line
      sub(/ *[(;].*/, "", name)
      sub(/.*[^A-Za-z0-9_]/, "", name)
      while (source[file, row] !~ /endfunction/ && row < rows[file]) line = line "\n" source[file, ++row]
      append(line, name)
    } else if (!included || line !~ /^ *(\/\/.*)?$/) {
      append(line, "")
    }
  }
}

# Follows a function's code, or with "" the rest of the file, to the functions and modules that it names.
function follow(name,    text, words, count, at) {
  if (name in called) return
  called[name] = 1
  text = code[name]
  gsub("//[^\n]*", "", text)
  count = split(text, words, /[^A-Za-z0-9_]+/)
  for (at = 1; at <= count; at++) {
    if (words[at] in code) follow(words[at])
    if (words[at] in file_of) want(file_of[words[at]])
  }
}

function write(file,    at) {
  pieces = 0
  split("", code)
  split("", called)
  gather(file, 0)
  follow("")
  print "\n// ==== " file
  for (at = 1; at <= pieces; at++) if (owner[at] in called) print piece[at]
}

FNR == 1 { reading = FILENAME; sub(/.*\//, "", reading) }
{ sub(/\r$/, ""); source[reading, rows[reading] = FNR] = $0 }
$1 == "module" { file_of[$2] = reading }

END {
  for (top = 1; top <= split(tops, names, " "); top++) {
    if (!(names[top] in file_of)) fail("the RTL has no module " names[top])
    want(file_of[names[top]])
  }
  for (written = 1; written <= queued; written++) write(queue[written])
}
