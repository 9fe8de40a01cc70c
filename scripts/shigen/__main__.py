import sys

from shigen.cli.main import main

sys.exit(main())
