# Reads the Vmodel.h that Verilator wrote, and prints ports.inc, with a line for each port and for
# each element of an array: PORT("name", member of Vmodel, 1 for an input, bits).
#
# The header lacks an array's bounds, and in later Verilators its direction. They come from a symbol
# table, which is read first. Without one, the exit status is 3 if the top has an array.

# 5.006: varInsert(..., &(TOP.a), ..., VLVD_IN|..., one count, an element's bounds if any, the array's, ...)
# 5.052: {..., offsetof(..., a), ..., (VLVD_IN|...), two counts, {the array's bounds, ...}}
FILENAME !~ /Vmodel\.h$/ {
  if (/VLVD_(IN|OUT)/ && match($0, /(TOP\.|root, )[A-Za-z0-9_]+\)/)) {
    name = substr($0, RSTART, RLENGTH - 1)
    sub(/.*[. ]/, "", name)
    is_input[name] = /VLVD_IN[|)]/
    sub(/.*VLVD_[^,]*/, "")
    gsub(/[^-0-9]+/, " ")
    numbers[name] = $0
  }
  next
}

function size(left, right) { return (left < right ? right - left : left - right) + 1 }

# Returns whether the bounds from that number on give the sizes in this line of the header.
function fit(first,    sizes, i) {
  for (i = first; i < first + 2 * dimensions; i += 2) sizes = sizes "[" size(number[i], number[i + 1]) "]"
  return first + 2 * dimensions <= count + 1 && index($0, ")" sizes)
}

function print_elements(name, indices, offsets, dimension,    left, right, low, i) {
  if (dimension == dimensions) {
    printf "PORT(\"%s%s\", %s%s, %d, %d)\n", name, indices, name, offsets, is_input[name], bits
    return
  }
  left = number[first_bound + 2 * dimension] + 0
  right = number[first_bound + 2 * dimension + 1] + 0
  low = left < right ? left : right
  for (i = low; i <= left + right - low; i++) {
    print_elements(name, indices "[" i "]", offsets "[" (i - low) "]", dimension + 1)
  }
}

/\/\/ PORTS/, /\/\/ CELLS/ {
  if (!match($0, /&[A-Za-z0-9_]+/)) next
  name = substr($0, RSTART + 1, RLENGTH - 1)
  # VL_IN8(&a,7,0), VL_IN8((&a)[4],7,0) or VlUnpacked<CData/*7:0*/, 4> &a
  if (!match($0, /-?[0-9]+:-?[0-9]+/) && !match($0, /,-?[0-9]+,-?[0-9]+/)) {
    if (ARGC == 2) print "dyadic model: a test cannot reach the port " name ", which is no vector of bits" | "cat >&2"
    next
  }
  ends = split(substr($0, RSTART, RLENGTH), range, /[,:]/)
  bits = size(range[ends - 1], range[ends])
  dimensions = gsub(/\[|VlUnpacked/, "&")
  if (!dimensions) {
    is_input[name] = /VL_IN[^O]/
  } else if (name in numbers) {
    count = split(numbers[name], number, " ")
    first_bound = count % 2 == 0 ? 3 : fit(4) ? 4 : 2
  } else {
    lacks_bounds = 1
    next
  }
  print_elements(name, "", "", 0)
}

END { exit lacks_bounds ? 3 : 0 }
