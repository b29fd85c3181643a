# The shipping build, driven by prebuildify. CMakeLists.txt builds the same addon for development;
# both take their sources and flags from native/sources.cjs.
{
  'target_defaults': {
    'include_dirs': ['native'],
    'cflags!': ['-fno-omit-frame-pointer'],
    'cflags_cc!': ['-fno-exceptions', '-fno-rtti', '-std=gnu++17'],
    'cflags_cc': ['-std=gnu++20', '<!@(node native/sources.cjs flags)'],
    'xcode_settings': {
      'CLANG_CXX_LANGUAGE_STANDARD': 'gnu++20',
      'GCC_ENABLE_CPP_EXCEPTIONS': 'YES',
      'MACOSX_DEPLOYMENT_TARGET': '11.0',
      'OTHER_CPLUSPLUSFLAGS': ['<!@(node native/sources.cjs flags)'],
    },
  },
  'targets': [
    {
      'target_name': 'argand',
      'sources': ['<!@(node native/sources.cjs files portable)', '<!@(node native/sources.cjs files binding)'],
      'include_dirs': ['<!(node -p "require(\'node-addon-api\').include_dir")'],
      'defines': ['NAPI_VERSION=8', 'NAPI_CPP_EXCEPTIONS', 'NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS'],
      'dependencies': ['baseline'],
      'conditions': [
        ['target_arch=="x64"', {'dependencies': ['avx2', 'avx512', 'avx512ifma']}],
        ['OS=="linux"', {'ldflags': ['-Wl,--version-script=../native/exports.map']}],
      ],
    },
    {
      'target_name': 'baseline',
      'type': 'static_library',
      'sources': ['<!@(node native/sources.cjs files baseline)'],
      'cflags_cc': ['<!@(node native/sources.cjs flags baseline)'],
      'xcode_settings': {'OTHER_CPLUSPLUSFLAGS': ['<!@(node native/sources.cjs flags baseline)']},
    },
  ],
  'conditions': [
    ['target_arch=="x64"', {
      'targets': [
        {
          'target_name': 'avx2',
          'type': 'static_library',
          'sources': ['<!@(node native/sources.cjs files avx2)'],
          'cflags_cc': ['<!@(node native/sources.cjs flags avx2)'],
          'xcode_settings': {'OTHER_CPLUSPLUSFLAGS': ['<!@(node native/sources.cjs flags avx2)']},
        },
        {
          'target_name': 'avx512',
          'type': 'static_library',
          'sources': ['<!@(node native/sources.cjs files avx512)'],
          'cflags_cc': ['<!@(node native/sources.cjs flags avx512)'],
          'xcode_settings': {'OTHER_CPLUSPLUSFLAGS': ['<!@(node native/sources.cjs flags avx512)']},
        },
        {
          'target_name': 'avx512ifma',
          'type': 'static_library',
          'sources': ['<!@(node native/sources.cjs files avx512ifma)'],
          'cflags_cc': ['<!@(node native/sources.cjs flags avx512ifma)'],
          'xcode_settings': {'OTHER_CPLUSPLUSFLAGS': ['<!@(node native/sources.cjs flags avx512ifma)']},
        },
      ],
    }],
  ],
}
