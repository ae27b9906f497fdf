rastrum_add_room(debug FOLDERS src/draws src/history src/inspector src/tasks src/text
    USES support pictures LOOKS_INTO pipeline)

# It compiles the pipeline under another name than the rest of its folder knows it by.
set_source_files_properties(src/history/stepping.cpp PROPERTIES UNITY_GROUP stepping)
