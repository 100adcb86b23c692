"""The parts from which every calculation workbook is built."""
