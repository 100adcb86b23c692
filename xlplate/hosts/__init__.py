"""Where the functions run: Excel, LibreOffice, headless calculation and tables."""
