guardbar_add_part(scanline)
