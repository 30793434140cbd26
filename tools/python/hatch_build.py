"""Compiles the bit-true model into the wheel, which thus has it and the RTL from one checkout."""

import os
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileModel(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.scratch = tempfile.TemporaryDirectory()
        compiler = shlex.split(os.environ.get("CC") or "cc")
        if not shutil.which(compiler[0]):
            # The rest of the package needs none, and dyadic_trig.model says what it lacks.
            self.app.display_warning(f"There is no {compiler[0]}, so the model is left out.")
            return
        source = Path(self.root, "../../driver-shim/model/dyadic_model.c")
        library = Path(self.scratch.name, "libdyadic_model.so")
        options = ["-std=c11", "-O2", "-fPIC", "-shared"]
        subprocess.run([*compiler, *options, source, "-o", library], check=True)
        build_data["force_include"][str(library)] = f"dyadic_trig/{library.name}"
        build_data.update(pure_python=False, infer_tag=True)
