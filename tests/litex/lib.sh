# shellcheck shell=bash
# Sourced first by the LiteX suites. It installs the Python package as a user would, so that
# nothing is imported from the checkout.
source "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

use_python tools/python/pins/litex.txt
pip install --quiet --no-deps --no-build-isolation --target "$work/site" 'tools/python[litex]'
export PYTHONPATH=$work/site
