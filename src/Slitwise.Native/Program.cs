return Slitwise.Cli.Program.Main(args);
