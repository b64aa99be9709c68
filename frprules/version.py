VERSION = "0.2.0"
PROGRAM = f"frprules {VERSION}"
