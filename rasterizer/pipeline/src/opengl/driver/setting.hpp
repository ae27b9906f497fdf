#pragma once

#include <cstddef>
#include <optional>
#include <tuple>

#include "opengl/driver/functions.hpp"

namespace rastrum::detail::opengl {

/// The last arguments given to an OpenGL function, so that it is called only for a change.
template <class... Arguments> class Setting {
public:
    template <class Function> void set(const Function& function, const Arguments&... arguments) {
        if (last_ == std::tie(arguments...)) return;
        function(arguments...);
        last_.emplace(arguments...);
    }

private:
    std::optional<std::tuple<Arguments...>> last_;
};

/// The entry of a table that lists OpenGL's names in the order of an enum.
template <class Enum, std::size_t Count>
[[nodiscard]] GLenum name_in(const GLenum (&names)[Count], Enum value) {
    return names[static_cast<std::size_t>(value)];
}

}  // namespace rastrum::detail::opengl
