#!/usr/bin/env python3
"""Builds each crate's documentation alone, and checks that its types' pages list their methods.

Rustdoc fills the page of an alias from a script, which has each method and the aliases it suits.
"""

import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PAGES = ROOT / "target" / "lint" / "doc"

POINT = ["mul_base", "from_bytes", "compress", "map_to_group", "sum_of_products"]
METHODS = {
    "Point": POINT,
    "PointOn": POINT,
    "CompressedPoint": ["decompress", "as_bytes"],
    "PointTable": ["new", "mul_batch"],
    "MultiscalarTable": ["new", "mul_vartime", "mul_add_vartime"],
    "Scalar": ["invert", "from_u128", "invert_batch_in_place"],
    "SigningKey": ["generate", "from_seed", "sign_message"],
    "VerifyingKey": ["from_bytes", "verify_message", "verify_batch"],
    "PreparedVerifyingKey": ["verify_message"],
    "BatchVerifier": ["push", "verify", "verdicts"],
    "EphemeralKey": ["generate", "diffie_hellman"],
    "Signature": ["to_bytes"],
    # These have only the methods of `Field` and `PrimeField`, to which their pages point.
    "Fp": [],
    "Fp5": [],
    "ExchangeKey": ["generate", "from_seed", "diffie_hellman_with"],
    "ExchangePublicKey": ["from_bytes"],
}


LIGHTER = {
    "SigningKey": ["generate", "from_bytes", "sign_hash"],
    "VerifyingKey": ["from_bytes", "verify_hash", "verify_batch", "prepare"],
    "PreparedVerifyingKey": ["verify_hash"],
}
# Rustdoc ignores an impl's bounds, so a block that does not suit an alias must say so.
NOT_ON_ECGFP5 = {"from_uniform_bytes", "from_uniform_bytes_batch", "hash_from_bytes", "from_hash"}


def listed_methods(page: Path) -> set[str]:
    """But for those that ecGFp5's pages mark as absent."""
    script = re.search(r'src="([^"]*type\.impl[^"]*)" data-self-path="([^"]*)"', page.read_text())
    if script is None or not (page.parent / script[1]).exists():
        return set()
    blocks = (page.parent / script[1]).read_text().split('["<details')
    if script[2].startswith("ecgfp5"):
        blocks = [block for block in blocks if "Not on ecGFp5" not in block]
    suiting = "".join(block for block in blocks if f'"{script[2]}"' in block)
    return set(re.findall(r'id=\\"method\.(\w+)', suiting))


def main() -> int:
    failed = 0
    for package in ["do255e", "do255s", "ecgfp5", "doubleodd-schemes"]:
        shutil.rmtree(PAGES, ignore_errors=True)
        command = ["cargo", "doc", "--quiet", "--no-deps", "--lib", "--package", package]
        command.append("--features=alloc," + ("lighter" if "schemes" in package else "digest"))
        subprocess.run([*command, "--target-dir", PAGES.parent], cwd=ROOT, check=True)
        pages = sorted((PAGES / package.replace("-", "_")).rglob("type.*.html"))
        # A page that only redirects stands for a private path.
        pages = [page for page in pages if 'http-equiv="refresh"' not in page.read_text()]
        failed += not pages
        for page in pages:
            name, listed = page.name.split(".")[1], listed_methods(page)
            wanted = set((METHODS | LIGHTER if page.parent.name == "lighter" else METHODS)[name])
            if package == "ecgfp5" and "Point" in name and listed & NOT_ON_ECGFP5:
                print(f"FAILED: {name} of ecgfp5 lists {sorted(listed & NOT_ON_ECGFP5)}")
                failed += 1
            if missing := wanted - listed:
                print(f"FAILED: {page.relative_to(PAGES)} does not list {sorted(missing)}")
                failed += 1
        print(f"{package}: {len(pages)} pages checked")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
