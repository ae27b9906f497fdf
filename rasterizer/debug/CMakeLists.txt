rastrum_add_room(debug FOLDERS src/draws src/history src/inspector src/text
    USES support pictures LOOKS_INTO pipeline)
