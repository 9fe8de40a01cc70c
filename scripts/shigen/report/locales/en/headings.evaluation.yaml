evaluation: Closed-loop evaluation of the rules
