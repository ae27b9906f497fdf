#include "gl/entry_points.hpp"

#include <algorithm>

#include "gl/api.hpp"
#include "gl/window_system.hpp"

namespace rastrum::gles {

EntryPoint find_entry_point(std::string_view name) {
    struct Entry {
        std::string_view name;
        EntryPoint function;
    };
#define RASTRUM_ENTRY(function) {#function, reinterpret_cast<EntryPoint>(&(function))},
    static const Entry entries[]{RASTRUM_GL_CORE_FUNCTIONS(RASTRUM_ENTRY)
                                     RASTRUM_GL_EXTENSION_FUNCTIONS(RASTRUM_ENTRY)};
#undef RASTRUM_ENTRY
    const Entry* const found = std::ranges::find(entries, name, &Entry::name);
    return found == std::end(entries) ? nullptr : found->function;
}

}  // namespace rastrum::gles
