"""The numbered minimal automaton, and the file of arrays that holds one."""
