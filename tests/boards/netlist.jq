# Makes an ECP5 or Gowin netlist fit for simulation: each block RAM becomes a block_ram.v, and the
# empty library cells go. It fails if any RAM starts with contents.

# The ECP5 has a port for each bit, such as DIA17.
def buses: to_entries | group_by(.key | sub("[0-9]+$"; ""))
  | map({key: (.[0].key | sub("[0-9]+$"; "")), value: (sort_by(.key | [length, .]) | map(.value) | add)})
  | from_entries;

def block_ram: {
  type: "block_ram",
  parameters: (.parameters
    | {WIDTH_A: (.DATA_WIDTH_A // .BIT_WIDTH_0), WIDTH_B: (.DATA_WIDTH_B // .BIT_WIDTH_1)}),
  connections: (.connections | buses | with_entries(.key |= (sub("WRE"; "WE") | sub("RESET"; "RST")))
    | with_entries(select(.key | test("^(CLK|CE|WE|RST|AD|DI|DO)[AB]$"))))
};

def has_contents: (.type | test("DP|RAM"))
  and any(.parameters | to_entries[]; (.key | startswith("INIT")) and (.value | test("[1-9a-fA-F]")));

def simulated:
  if has_contents then error("a \(.type) has contents")
  elif .type == "DP16KD" or .type == "DPX9B" then block_ram
  else . end;

# In jq 1.6, updating a large object in place takes quadratic time.
def each(f): with_entries({key, value: (.value | f)});

{modules: (.modules | each(select(.attributes.blackbox | not) | . + {cells: (.cells | each(simulated))}))}
