// Configs, and how eglChooseConfig matches and sorts them (EGL 1.5, section 3.4).

#include <algorithm>
#include <array>
#include <rastrum/limits.hpp>

#include "egl/display.hpp"
#include "egl/frames.hpp"

namespace rastrum::egl {
namespace {

enum class Match { at_least, exact, mask, ignored };

struct ConfigAttribute {
    EGLint name;
    Match match;
    EGLint wanted_by_default;
    EGLint usual_value;  ///< unless config_value knows better
};

constexpr EGLint x11_true_color = 4;
constexpr EGLint most_pixels = limits::image_size * limits::image_size;

// clang-format off
constexpr auto config_attributes = std::to_array<ConfigAttribute>({
    {EGL_ALPHA_MASK_SIZE,         Match::at_least, 0,                 0},
    {EGL_ALPHA_SIZE,              Match::at_least, 0,                 0},
    {EGL_BIND_TO_TEXTURE_RGB,     Match::exact,    EGL_DONT_CARE,     EGL_FALSE},
    {EGL_BIND_TO_TEXTURE_RGBA,    Match::exact,    EGL_DONT_CARE,     EGL_FALSE},
    {EGL_BLUE_SIZE,               Match::at_least, 0,                 8},
    {EGL_BUFFER_SIZE,             Match::at_least, 0,                 0},
    {EGL_COLOR_BUFFER_TYPE,       Match::exact,    EGL_RGB_BUFFER,    EGL_RGB_BUFFER},
    {EGL_CONFIG_CAVEAT,           Match::exact,    EGL_DONT_CARE,     EGL_NONE},
    {EGL_CONFIG_ID,               Match::exact,    EGL_DONT_CARE,     0},
    {EGL_CONFORMANT,              Match::mask,     0,                 EGL_OPENGL_ES2_BIT},
    {EGL_DEPTH_SIZE,              Match::at_least, 0,                 0},
    {EGL_GREEN_SIZE,              Match::at_least, 0,                 8},
    {EGL_LEVEL,                   Match::exact,    0,                 0},
    {EGL_LUMINANCE_SIZE,          Match::at_least, 0,                 0},
    {EGL_MATCH_NATIVE_PIXMAP,     Match::exact,    EGL_NONE,          EGL_NONE},
    {EGL_MAX_PBUFFER_HEIGHT,      Match::ignored,  0,                 limits::image_size},
    {EGL_MAX_PBUFFER_PIXELS,      Match::ignored,  0,                 most_pixels},
    {EGL_MAX_PBUFFER_WIDTH,       Match::ignored,  0,                 limits::image_size},
    {EGL_MAX_SWAP_INTERVAL,       Match::exact,    EGL_DONT_CARE,     1},
    {EGL_MIN_SWAP_INTERVAL,       Match::exact,    EGL_DONT_CARE,     0},
    {EGL_NATIVE_RENDERABLE,       Match::exact,    EGL_DONT_CARE,     EGL_FALSE},
    {EGL_NATIVE_VISUAL_ID,        Match::ignored,  0,                 0},
    {EGL_NATIVE_VISUAL_TYPE,      Match::exact,    EGL_DONT_CARE,     0},
    {EGL_RED_SIZE,                Match::at_least, 0,                 8},
    {EGL_RENDERABLE_TYPE,         Match::mask,     EGL_OPENGL_ES_BIT, EGL_OPENGL_ES2_BIT},
    {EGL_SAMPLES,                 Match::at_least, 0,                 0},
    {EGL_SAMPLE_BUFFERS,          Match::at_least, 0,                 0},
    {EGL_STENCIL_SIZE,            Match::at_least, 0,                 0},
    {EGL_SURFACE_TYPE,            Match::mask,     EGL_WINDOW_BIT,    0},
    {EGL_TRANSPARENT_BLUE_VALUE,  Match::ignored,  EGL_DONT_CARE,     0},
    {EGL_TRANSPARENT_GREEN_VALUE, Match::ignored,  EGL_DONT_CARE,     0},
    {EGL_TRANSPARENT_RED_VALUE,   Match::ignored,  EGL_DONT_CARE,     0},
    {EGL_TRANSPARENT_TYPE,        Match::exact,    EGL_NONE,          EGL_NONE},
});
// clang-format on

const ConfigAttribute& config_attribute(EGLint name) {
    const auto* const found = std::ranges::find(config_attributes, name, &ConfigAttribute::name);
    if (found == config_attributes.end()) refuse_name(name);
    return *found;
}

EGLint depth_bits(Format format) {
    if (format == Format::none) return 0;
    return format == Format::depth16 ? 16 : 24;
}

EGLint config_value(const Config& config, EGLint name) {
    switch (name) {
        case EGL_ALPHA_SIZE: return config.has_alpha ? 8 : 0;
        case EGL_BUFFER_SIZE: return config.has_alpha ? 32 : 24;
        case EGL_CONFIG_ID: return config.id;
        case EGL_DEPTH_SIZE: return depth_bits(config.depth);
        case EGL_NATIVE_VISUAL_ID: return config.visual;
        case EGL_NATIVE_VISUAL_TYPE: return config.visual != 0 ? x11_true_color : EGL_NONE;
        case EGL_SAMPLES: return config.samples > 1 ? config.samples : 0;
        case EGL_SAMPLE_BUFFERS: return config.samples > 1 ? 1 : 0;
        case EGL_STENCIL_SIZE: return config.depth == Format::depth24_stencil8 ? 8 : 0;
        case EGL_SURFACE_TYPE: return EGL_PBUFFER_BIT | (config.visual != 0 ? EGL_WINDOW_BIT : 0);
        default: return config_attribute(name).usual_value;
    }
}

/// A value for every attribute.
using Wishes = std::map<EGLint, EGLint>;

void check_wish(const Attribute& wish) {
    if (wish.value == EGL_DONT_CARE && wish.name != EGL_LEVEL) return;
    switch (wish.name) {
        case EGL_BIND_TO_TEXTURE_RGB:
        case EGL_BIND_TO_TEXTURE_RGBA:
        case EGL_NATIVE_RENDERABLE: one_of(wish, {EGL_FALSE, EGL_TRUE}); break;
        case EGL_COLOR_BUFFER_TYPE: one_of(wish, {EGL_RGB_BUFFER, EGL_LUMINANCE_BUFFER}); break;
        case EGL_CONFIG_CAVEAT:
            one_of(wish, {EGL_NONE, EGL_SLOW_CONFIG, EGL_NON_CONFORMANT_CONFIG});
            break;
        case EGL_TRANSPARENT_TYPE: one_of(wish, {EGL_NONE, EGL_TRANSPARENT_RGB}); break;
        case EGL_LEVEL:
            if (wish.value == EGL_DONT_CARE) one_of(wish, {});
    }
}

Wishes wishes_in(const EGLint* list) {
    Wishes wishes;
    for (const ConfigAttribute& attribute : config_attributes) {
        wishes[attribute.name] = attribute.wanted_by_default;
    }
    for (const Attribute& wish : attributes_in(list)) {
        const EGLint name = config_attribute(static_cast<EGLint>(wish.name)).name;
        check_wish(wish);
        wishes[name] = static_cast<EGLint>(wish.value);
    }
    if ((wishes[EGL_SURFACE_TYPE] & EGL_WINDOW_BIT) == 0) {
        wishes[EGL_NATIVE_VISUAL_TYPE] = EGL_DONT_CARE;
    }
    return wishes;
}

bool matches(const Config& config, const Wishes& wishes) {
    if (wishes.at(EGL_CONFIG_ID) != EGL_DONT_CARE) return wishes.at(EGL_CONFIG_ID) == config.id;
    return std::ranges::all_of(config_attributes, [&](const ConfigAttribute& attribute) {
        const EGLint wanted = wishes.at(attribute.name);
        const EGLint value = config_value(config, attribute.name);
        if (wanted == EGL_DONT_CARE) return true;
        switch (attribute.match) {
            case Match::at_least: return value >= wanted;
            case Match::exact: return value == wanted;
            case Match::mask: return (value & wanted) == wanted;
            default: return true;
        }
    });
}

void explain_no_config(const Display& display, const Wishes& wishes) {
    std::string reason = "Rastrum's have 8 bits a channel, at most 24 of depth, and 0 or 4 samples";
    const auto wants_more_than = [&](EGLint name) {
        const EGLint wanted = wishes.at(name);
        return wanted != EGL_DONT_CARE && (wanted & ~config_value(display.configs[0], name)) != 0;
    };
    if (wants_more_than(EGL_SURFACE_TYPE)) {
        reason = display.screen
                     ? "Rastrum has only windows and pbuffers"
                     : "without an X11 display, EGL_SURFACE_TYPE must be EGL_PBUFFER_BIT";
    }
    if (wants_more_than(EGL_RENDERABLE_TYPE)) {
        reason =
            "Rastrum has only OpenGL ES 2.0, so EGL_RENDERABLE_TYPE must be EGL_OPENGL_ES2_BIT";
    }
    explain_error("eglChooseConfig: no config matches: " + reason);
}

void list_configs(Display& display, const std::function<bool(const Config&)>& is_wanted,
                  EGLConfig* handles, EGLint room, EGLint& count) {
    count = 0;
    for (Config& config : display.configs) {
        if (!is_wanted(config)) continue;
        if (handles != nullptr && count >= room) return;
        if (handles != nullptr) handles[count] = &config;
        ++count;
    }
}

}  // namespace

/// In the order that eglChooseConfig must give. Its rule to put deeper colors first decides nothing
/// here, since a wish for alpha leaves only configs that have it.
std::vector<Config> all_configs(EGLint visual) {
    std::vector<Config> configs;
    for (const bool has_alpha : {false, true}) {
        for (const int samples : {1, 4}) {
            for (const Format depth :
                 {Format::none, Format::depth16, Format::depth24, Format::depth24_stencil8}) {
                const auto id = static_cast<EGLint>(configs.size()) + 1;
                configs.push_back({id, has_alpha, depth, samples, visual});
            }
        }
    }
    return configs;
}

const Config& Display::config(EGLConfig handle) const {
    for (const Config& config : configs) {
        if (&config == handle) return config;
    }
    fail(EGL_BAD_CONFIG, "the display has no such config");
}

extern "C" {

EGLBoolean eglGetConfigs(EGLDisplay dpy, EGLConfig* configs, EGLint config_size,
                         EGLint* num_config) {
    return call(__func__, [&] {
        Display& display = initialized_display(dpy);
        const auto any = [](const Config&) { return true; };
        list_configs(display, any, configs, config_size, answer(num_config));
    });
}

EGLBoolean eglChooseConfig(EGLDisplay dpy, const EGLint* attrib_list, EGLConfig* configs,
                           EGLint config_size, EGLint* num_config) {
    return call(__func__, [&] {
        Display& display = initialized_display(dpy);
        const Wishes wishes = wishes_in(attrib_list);
        const auto is_wanted = [&](const Config& config) { return matches(config, wishes); };
        list_configs(display, is_wanted, configs, config_size, answer(num_config));
        if (std::ranges::none_of(display.configs, is_wanted)) explain_no_config(display, wishes);
    });
}

EGLBoolean eglGetConfigAttrib(EGLDisplay dpy, EGLConfig config, EGLint attribute, EGLint* value) {
    return call(__func__, [&] {
        const Config& found = initialized_display(dpy).config(config);
        if (attribute == EGL_MATCH_NATIVE_PIXMAP) refuse_name(attribute);
        answer(value) = config_value(found, attribute);
    });
}

}  // extern "C"

}  // namespace rastrum::egl
