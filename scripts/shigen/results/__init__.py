"""Result files: how they are written, and what those hold that one stage hands to another."""
