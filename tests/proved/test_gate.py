"""The build's test for axioms can fail."""

import subprocess

import pytest


@pytest.mark.parametrize("proof, is_closed", [
    ("Lemma fact : True. Proof. exact I. Qed.", True),
    ("Lemma fact : False. Admitted.", False),
    ("Axiom gap : False. Lemma fact : 0 = 1. Proof. destruct gap. Qed.", False),
])
def test_only_closed_theorems_pass(root, write, tmp_path, proof, is_closed):
    write("Examples.v", proof + "\n")
    write("Assumptions.v", "From Sigmoller Require Import Examples.\nPrint Assumptions fact.\n")
    done = subprocess.run(["make", "-f", root / "certify/coq/Makefile", "closed"], cwd=tmp_path,
                          capture_output=True, text=True, timeout=120)
    assert (done.returncode == 0) == is_closed
    assert ("Axioms:" in done.stdout) != is_closed
