using System.Composition;

namespace Metocean.Plugins.Extremes;

/// <summary>Predictive estimation of the generalized Pareto tail of storm peaks.</summary>
[Export(typeof(Estimator))]
internal sealed class ParetoPredictive() : PredictiveEstimator(GeneralizedPareto.Key);
