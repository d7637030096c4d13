using System.Reflection;

// Start-up skips this plugin for a pipeline that holds none of these words.
[assembly: AssemblyMetadata("Metocean.NamedBy", "composite conditional-extremes ppl return-level-set spar")]
