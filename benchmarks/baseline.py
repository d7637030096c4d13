"""The fits as NumPy and SciPy do them. Prints a line for each: seconds, then alpha, beta and the third parameter."""
import sys
import timeit

import numpy as np
import pandas as pd
from scipy import optimize, stats

hs = pd.read_csv(sys.argv[1], sep=";").iloc[:, 1].to_numpy()


def exponentiated_mle():
    delta, beta, _, alpha = stats.exponweib.fit(hs, floc=0)
    return alpha, beta, delta


def translated_mle():
    beta, gamma, alpha = stats.weibull_min.fit(hs)
    return alpha, beta, gamma


def exponentiated_wls():
    x = np.sort(hs)
    p, w, y = (np.arange(len(x)) + 0.5) / len(x), x**2 / np.sum(x**2), np.log(x)

    def line(delta):
        z = np.log(-np.log1p(-(p ** (1 / delta))))
        slope = (w @ (z * y) - (w @ z) * (w @ y)) / (w @ z**2 - (w @ z) ** 2)
        intercept = w @ y - slope * (w @ z)
        return np.exp(intercept), 1 / slope, w @ (x - np.exp(intercept + slope * z)) ** 2

    delta = optimize.fmin(lambda d: line(d[0])[2], 1, disp=False)[0]
    return *line(delta)[:2], delta


for fit in exponentiated_mle, translated_mle, exponentiated_wls:
    parameters = fit()
    print(np.median(timeit.repeat(fit, number=1, repeat=3)), *parameters)
