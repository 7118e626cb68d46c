"""Runs Khronos's genvk.py as Debian ships it: without the documentation modules, which a C header does not need.

Usage: run_genvk.py FOLDER_OF_GENVK ARGUMENTS...
"""
import os
import runpy
import sys
import types

ABSENT = """docgenerator extensionmetadocgenerator formatsgenerator hostsyncgenerator interfacedocgenerator pygenerator
reflib rubygenerator spirvcapgenerator validitygenerator""".split()


class Absent(types.ModuleType):
    def __getattr__(self, name):
        if name.startswith("__"):
            raise AttributeError(name)
        return lambda *arguments, **options: None


folder = sys.argv.pop(1)
sys.path.insert(0, folder)
for module in ABSENT:
    if not os.path.exists(os.path.join(folder, module + ".py")):
        sys.modules[module] = Absent(module)
runpy.run_path(os.path.join(folder, "genvk.py"), run_name="__main__")
