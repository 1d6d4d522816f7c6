guardbar_add_part(explain PARTS imaging reader LIBRARIES OpenCV::core)
