using System.Reflection;

// Start-up skips this plugin for a pipeline that holds none of these words.
[assembly: AssemblyMetadata("Metocean.NamedBy", "direct-iform generalized-pareto gev gumbel")]
