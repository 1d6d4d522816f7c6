guardbar_add_part(scan LIBRARIES OpenCV::core)
