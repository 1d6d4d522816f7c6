guardbar_add_part(support LIBRARIES Threads::Threads ${CMAKE_DL_LIBS})
