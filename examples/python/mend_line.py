"""Corrects a line of 32 elements that has lost ten, and plots its patterns into mend_line.png."""

import matplotlib.pyplot as plt
import numpy as np

import arraymend

z = np.arange(32) / 2  # in wavelengths
failed = [1, 2, 3, 5, 6, 27, 28, 30, 31, 32]  # numbered from 1
fix = arraymend.correct(z, failed=failed, taper="chebyshev:30", pattern=True)
print("Goal met" if fix.goal_met else " ".join(fix.shortfalls))
print(fix.corrected)

figure, axes = plt.subplots(figsize=(8, 4), layout="constrained")
for state, colour in [("healthy", "0.7"), ("damaged", "tab:red"), ("corrected", "tab:blue")]:
    axes.plot(fix.pattern["theta_deg"], fix.pattern[f"{state}_db"], color=colour, label=state)
axes.set(xlabel="θ (°)", ylabel="Level (dB)", xlim=(0, 180), ylim=(-60, 3))
axes.legend()
figure.savefig("mend_line.png", dpi=150)
