guardbar_add_part(documents LIBRARIES OpenCV::core)
