# `step` enters shaders and stage rules, and passes over the arithmetic and plumbing below them.
skip -rfunction ^(std|__gnu_cxx|glm|hwy)::
skip -gfile glm/*/*
skip -gfile hwy/*/*
skip -gfile c++/*/*
skip -gfile c++/*/*/*
skip -gfile rastrum/glsl/*
skip -gfile rastrum/detail/*
skip -gfile core/*
skip -gfile reference/pipeline.*
skip -gfile reference/textbook.hpp
