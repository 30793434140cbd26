# Reads a Yosys RTLIL netlist and prints whatever could multiply or hold a table.
# `allowed` lists the cell types, without their $, that may appear.

function offend(what) {
  if (!seen[what, module]++) print what " in " module
}

# How often the bits of the constants on this line change. A mask or a power of two changes at most
# twice, and a set of functions a few times; a table or one of its entries keeps changing.
function changes(    field, bits, count) {
  for (field = 3; field <= NF; field++) {
    if ($field ~ /^[0-9]+'[01]+$/) {
      bits = $field
      sub(/.*'/, "", bits)
    } else if ($field ~ /^-?[0-9]+$/) {
      bits = binary($field)
    } else {
      continue
    }
    count += gsub(/01/, "&", bits) + gsub(/10/, "&", bits)
  }
  return count
}

function binary(number,    place, bits) {
  if (number < 0) number += 2 ^ 32
  for (place = 0; place < 32; place++) bits = int(number / 2 ^ place) % 2 bits
  return bits
}

# The name in the source, without the parameters that Yosys adds.
function base(name) {
  sub(/^\$paramod[^\\]*/, "", name)
  split(name, parts, "\\")
  return parts[2]
}

# The fast core's arctangent has a constant for each of three levels, and the four sums and
# differences of the two angles that it turns by.
BEGIN {
  for (i = split(allowed, types); i > 0; i--) may_appear["$" types[i]] = 1
  ARCTAN_CONSTANTS["dyadic_fast_correction"] = 3
  ARCTAN_CONSTANTS["dyadic_fast_arctan"] = 4
}

$1 == "module" { module = $2 }
$1 == "memory" && base(module) != "dyadic_ring" { offend("a memory") }
$1 == "attribute" && $2 == "\\src" { source = $3 }
$1 == "cell" {
  cells++
  type = $2
  instances[module, type]++
  # A ring may read and write its memory. Contents would be a cell $meminit.
  if (base(module) == "dyadic_ring" && type ~ /^\$mem(rd|wr)/) next
  if (type ~ /^\$/ && type !~ /^\$paramod/ && !may_appear[type]) offend("a cell " type)
  if (type !~ /^\$/ && type !~ /^\\dyadic_/) offend("a foreign cell " type)
}

$1 == "parameter" && $2 == "\\WIDTH" { next_state = type == "$pmux" && $3 <= 4 }

# The masks of dyadic_decode.vh are sets of functions, and a choice of four bits is a next state.
$1 == "connect" && source !~ /dyadic_decode\.vh/ && !next_state && changes() > 7 {
  if (base(module) == "dyadic_fast_sum") adds_constant[module] = 1
  else if (base(module) == "dyadic_fast_steps") steps_constants[module] = 1
  else if (++patterned[module] > ARCTAN_CONSTANTS[base(module)]) offend("a patterned constant")
}
$1 == "end" { source = next_state = "" }

# Each level of the fast core's chains may have one tree of adders with a constant in it. A tree makes
# no choice, so that constant is added to every operand alike. The looped core has its levels'
# constants in one schedule, which tests/core/netlist keeps apart from the operands.
END {
  if (cells == 0) offend("nothing")
  for (pair in instances) {
    split(pair, names, SUBSEP)
    module = names[1]
    if (steps_constants[names[2]] && (schedules[module] += instances[pair]) > (base(module) == "dyadic_fast_loop"))
      offend("a schedule of no loop")
    if (!adds_constant[names[2]]) continue
    constants[module] += instances[pair]
    if (constants[module] > (base(module) ~ /^dyadic_fast_(chain|level)$/)) offend("a constant of no level")
  }
}
