"""One module for each rule of the workflow, with a function of the same name."""
