guardbar_add_part(explain LIBRARIES OpenCV::core)
