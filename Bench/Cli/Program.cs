using Wayside.Bench.Cli;

return Application.RunWithInput(args, Console.In, Console.Out, Console.Error);
