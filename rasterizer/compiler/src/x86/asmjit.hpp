#pragma once

#include <asmjit/x86.h>

// asmjit 1.18 respelled its names. We write the new ones, and these lead to an older version's.
#if ASMJIT_LIBRARY_VERSION < 0x011200
#define code_size codeSize
#define copy_flattened_data copyFlattenedData
#define handle_error handleError
#define new_label newLabel
#define set_error_handler setErrorHandler
#define set_index setIndex
#endif

namespace rastrum::compiler {

namespace x86 = asmjit::x86;

}  // namespace rastrum::compiler
