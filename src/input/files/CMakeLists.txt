guardbar_add_part(files LIBRARIES OpenCV::core)
