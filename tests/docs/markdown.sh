# shellcheck shell=bash
# Turns the code blocks of a Markdown page into things that can be run.

# split_blocks PAGE LANGUAGE FOLDER: writes each block in that language to FOLDER/1, FOLDER/2, ...
split_blocks() {
  mkdir -p "$3"
  folder=$3 awk -v fence="\`\`\`$2" '
    /^```/ { file = (file == "" && $0 == fence) ? ENVIRON["folder"] "/" ++count : ""; next }
    file != "" { print > file }' "$1"
}

# replay_console BLOCK: runs each "$ command" line here, and compares the output with the block's.
replay_console() {
  local line
  while IFS= read -r line; do
    echo "$line"
    bash -o pipefail -c "${line#$ }" </dev/null 2>&1 | sed '/^dyadic: building/d' ||
      echo "exit status $?"
  done < <(grep '^\$ ' "$1") | diff "$1" -
}

# snippet_class NAME BLOCK: prints a class whose main method is the block.
snippet_class() {
  echo "package consumer;"
  echo "import java.math.*; import java.util.*; import org.dyadictrig.*;"
  echo "public class $1 { public static void main(String[] args) throws Exception {"
  cat "$2"
  echo "}}"
}

# snippet_output BLOCK: prints what the block's "// prints" comments promise.
snippet_output() { sed -n 's|.*// prints ||p' "$1"; }

# guide_script PAGE: prints a script that follows a guide's blocks in order. A block is a file if the
# line before it says "Save this as", and otherwise it must be commands.
guide_script() {
  echo 'set -euo pipefail'
  declare -f replay_console
  awk '
    /^```/ && open { print closing; open = 0; before = ""; next }
    /^```/ {
      open = 1
      closing = "END_OF_BLOCK"
      if (match(before, /Save this as `[^`]+`:$/)) print "cat >" substr(before, RSTART + 14, RLENGTH - 16) " <<\\" closing
      else if ($0 == "```console") { print "cat >\"$BLOCK\" <<\\" closing; closing = closing "\nreplay_console \"$BLOCK\"" }
      else if ($0 == "```sh") closing = ""
      else { print "echo no way to follow line " NR "; exit 1"; exit }
      next
    }
    open { print }
    /./ { before = $0 }' "$1" | cat <(echo "BLOCK=${work:?}/block") -
}
