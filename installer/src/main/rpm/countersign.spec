Name: countersign
Version: %{app_version}
Release: 1
Summary: Verify addresses and sign transactions offline with a Ledger
License: MIT
# The runtime's libraries are private, so dependencies are named here and not derived from them.
AutoReqProv: no
Requires: gtk3, libXtst, libXxf86vm, fontconfig, freetype, libudev.so.1()(64bit)

%global __os_install_post %{nil}
%global _build_id_links none

%description
A desktop companion for the Solar, Stellar, Polkadot and Constellation apps of Ledger hardware wallets.

%install
mkdir -p "%{buildroot}/opt"
cp -a "%{app_image}" "%{buildroot}/opt/countersign"

%files
/opt/countersign

%posttrans
/opt/countersign/lib/app/linux/integrate install

%preun
if [ "$1" = 0 ]; then /opt/countersign/lib/app/linux/integrate remove; fi
