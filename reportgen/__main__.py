from reportgen.cli.main import main

main(prog_name="reportgen")
