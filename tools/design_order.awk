# Reads the names of Verilog files, and prints them with each package and macro before its first use,
# as Verilator needs them. Files that are in such an order stay in it.
# INCLUDE_FOLDERS, in the environment, has a folder on each line.

# Notes what `file` declares and uses, in `path` and in all that this includes.
function scan(file, path,    line, word, in_comment, i) {
  if ((file, path) in scanned) return
  scanned[file, path]
  while ((getline line <path) > 0) {
    while (in_comment ? match(line, /\*\//) : match(line, TOKEN)) {
      word = substr(line, RSTART, RLENGTH)
      line = substr(line, RSTART + RLENGTH)
      in_comment = word == "/*"
      if (word ~ /^["\/*]/) continue
      if (sub(/^`include[ \t]*"/, "", word)) {
        sub(/"/, "", word)
        for (i = 1; i <= folders; i++) scan(file, folder[i] "/" word)
      } else if (sub(/^`define[ \t]+/, "`", word) || sub(/^package.*[ \t]/, "", word)) {
        declares[file, word]
        if (!(word in home)) home[word] = file
      } else {
        sub(/::/, "", word)
        if (!((file, word) in declares)) needs[file, ++need_count[file]] = word
      }
    }
  }
  close(path)
}

function place(file,    i, word) {
  if (file in placed) return
  placed[file]
  for (i = 1; i <= need_count[file]; i++) {
    word = needs[file, i]
    if (word in home) place(home[word])
  }
  print file
}

BEGIN {
  NAME = "[A-Za-z_][A-Za-z0-9_$]*"
  TOKEN = "//.*|/\\*|(`include[ \t]*)?\"[^\"]*\"|`(define[ \t]+)?" NAME \
    "|package[ \t]+(automatic[ \t]+)?" NAME "|" NAME "::"
  folders = split(".\n" ENVIRON["INCLUDE_FOLDERS"], folder, "\n")
}

NF { scan(files[++count] = $0, $0) }

END { for (row = 1; row <= count; row++) place(files[row]) }
