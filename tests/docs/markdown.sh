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
